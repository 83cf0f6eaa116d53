import type { VaultError } from './errors';
import { isExiting } from './exit';

export type Report = (error: VaultError) => void;

function warn(error: VaultError): void {
  const effect = error.code === 'AT_RISK' ? '' : ' Values get the plain marker until it is back.';
  // A warning is printed on the next tick, which an exiting process does not have.
  if (isExiting()) process.stderr.write(`${error}\n`);
  else process.emitWarning(error.message.replace(/\.?$/, `.${effect}`), error.name, error.code);
}

/** Tells the application, or failing that standard error, and never throws. */
export function reporter(onError: Report = warn): Report {
  return (error) => {
    try {
      onError(error);
    } catch {
      // A failing callback must not become an unhandled rejection in the application.
    }
  };
}
