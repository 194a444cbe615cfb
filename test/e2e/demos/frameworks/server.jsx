import 'nav-stack-elements';
import { renderToString } from 'react-dom/server';
import { App } from './served-app.jsx';

export const markup = renderToString(<App />);
