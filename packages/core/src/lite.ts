export * from './common';
export { createRedactor } from './lite-redactor';
