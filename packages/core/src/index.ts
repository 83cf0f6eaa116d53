export * from './common';
export { createRedactor } from './redactor';
