export { tokenise } from '../src/sweep/tape';
export { sweep } from './sweep';
