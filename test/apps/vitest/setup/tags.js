import 'nav-stack-elements/nav-stack.js';
import 'nav-stack-elements/nav-destination.js';
import 'nav-stack-elements/nav-link.js';
import 'nav-stack-elements/nav-bar.js';
import 'nav-stack-elements/nav-tabs.js';
import 'nav-stack-elements/matched-source.js';
import 'nav-stack-elements/matched-geometry.js';
