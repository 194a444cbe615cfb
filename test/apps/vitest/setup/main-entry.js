import 'nav-stack-elements';
