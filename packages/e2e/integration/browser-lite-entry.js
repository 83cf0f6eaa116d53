import { patchConsole, redactor, stats } from '@logveil/console/lite';

globalThis.logveil = { redactor, stats, patchConsole };
