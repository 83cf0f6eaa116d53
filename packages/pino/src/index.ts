export { type RedactHooks, redactHooks } from './hooks';
export { type RedactTransport, redactTransport } from './main-thread';
export type { RedactTransportOptions } from './main-thread-options';
export type { TargetOptions } from './transport-options';
export { buildTransport as default } from './worker/transport';
