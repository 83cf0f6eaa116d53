// Finds and reads the user's sets. An error names the file and the line, and never quotes a value.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { recordRow } from './records.mjs';
import { textRow } from './text.mjs';

const ROW_READERS = { text: textRow, record: recordRow };
const UTF_16_MARKS = { fffe: 'utf-16le', feff: 'utf-16be' };

function filesAt(place) {
  const status = statSync(place, { throwIfNoEntry: false });
  if (!status) throw new Error(`${place}: There is no such folder or file.`);
  if (!status.isDirectory()) return [place];
  const names = readdirSync(place, { recursive: true }).filter((name) => extname(name).toLowerCase() === '.jsonl');
  const files = names.map((name) => join(place, name)).filter((file) => !statSync(file).isDirectory());
  if (files.length === 0) throw new Error(`${place}: The folder holds no .jsonl file.`);
  return files.sort();
}

function readText(file) {
  const bytes = readFileSync(file);
  const decoder = new TextDecoder(UTF_16_MARKS[bytes.toString('hex', 0, 2)] ?? 'utf-8', { fatal: true });
  try {
    const text = decoder.decode(bytes);
    if (!text.includes('\0')) return text;
  } catch {
    // Reported below. A guess at the code page would change the values that are scored.
  }
  throw new Error(`${file}: The file is neither UTF-8 nor UTF-16 with a byte-order mark. Save it as UTF-8.`);
}

function parseRow(line) {
  let fields;
  try {
    fields = JSON.parse(line);
  } catch {
    // The parser's own message would quote the line.
    throw new Error('The line is not JSON. Write one whole object on each line.');
  }
  const formats = Object.keys(ROW_READERS).filter((name) => fields?.[name] !== undefined);
  if (formats.length !== 1) throw new Error('A row must be an object with either "text" or "record".');
  return { format: formats[0], ...ROW_READERS[formats[0]](fields) };
}

function readSet(file) {
  const rows = [];
  for (const [index, line] of readText(file)
    .split(/\r\n?|\n/)
    .entries()) {
    if (line.trim() === '') continue;
    try {
      rows.push({ ...parseRow(line.trim()), line: index + 1 });
      if (rows.at(-1).format !== rows[0].format) throw new Error('Keep text rows and record rows in separate files.');
    } catch (error) {
      throw new Error(`${file}, line ${index + 1}: ${error.message}`);
    }
  }
  if (rows.length === 0) throw new Error(`${file}: The file holds no rows.`);
  return { file, format: rows[0].format, rows };
}

export const readSets = (places) => [...new Set(places.flatMap(filesAt))].map(readSet);
