import 'nav-stack-elements';
import './record-page.js';
import './records-app.js';
