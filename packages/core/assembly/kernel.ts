export { insert } from '../src/sweep/insert';
export { tokenise } from '../src/sweep/tape';
export { sweep } from './sweep';
