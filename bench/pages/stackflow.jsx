import '@stackflow/plugin-basic-ui/index.css';
import { AppScreen, basicUIPlugin } from '@stackflow/plugin-basic-ui';
import { basicRendererPlugin } from '@stackflow/plugin-renderer-basic';
import { stackflow } from '@stackflow/react';
import { memo, useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import { rested, titles } from './screen.js';

// Memoised, so that a change of the stack doesn't render the rows again.
const Rows = memo(({ first }) =>
  titles(first).map((title) => (
    <div className="sample-row" key={title}>
      <i />
      <span>{title}</span>
    </div>
  )),
);

function Screen({ first }) {
  const { push, pop } = useFlow();
  useEffect(() => void (first && rested()), [first]);
  return (
    <AppScreen>
      <div className={`sample ${first ? 'first' : 'pushed'}`}>
        <div className="sample-bar">
          <a onClick={() => pop()}>Back</a>
          <a onClick={() => push('Stops', {})}>Next</a>
        </div>
        <Rows first={first} />
      </div>
    </AppScreen>
  );
}

const { Stack, useFlow } = stackflow({
  transitionDuration: 350,
  activities: { Trips: () => <Screen first />, Stops: () => <Screen /> },
  initialActivity: () => 'Trips',
  plugins: [
    basicRendererPlugin(),
    basicUIPlugin({ theme: 'cupertino' }),
    () => ({
      key: 'rested',
      onChanged: ({ actions }) => actions.getStack().globalTransitionState === 'idle' && rested(),
    }),
  ],
});

createRoot(document.body.appendChild(document.createElement('div'))).render(<Stack />);
