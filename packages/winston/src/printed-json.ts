import type { Info } from './info';

// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code starts with the escape character
const COLOURED_JSON = /^((?:\u001b\[\d+m)*)(\{\s*".*\})((?:\u001b\[\d+m)*)$/s;

/** What `json()` printed, apart from any colour that `colorize()` put around it. */
export function parsePrintedJson(text: string): { start: string; json: string; end: string; fields: Info } | undefined {
  const [, start = '', json, end = ''] = COLOURED_JSON.exec(text) ?? [];
  try {
    return json ? { start, json, end, fields: JSON.parse(json) } : undefined;
  } catch {
    return undefined;
  }
}
