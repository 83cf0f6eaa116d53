import { ENGINE } from './engine';
import type { Redactor } from './types';

export function isRedactor(value: unknown): value is Redactor {
  return typeof value === 'object' && value !== null && ENGINE in value;
}
