import { render } from 'preact';

render(<h1>Kasidit</h1>, document.body);
