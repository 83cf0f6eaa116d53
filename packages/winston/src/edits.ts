import type { Edit, PartOptions, RecordPass } from '@logveil/core/adapter';

/** The same pass, which also puts its edits into `edits`. */
export function collectingEdits(pass: RecordPass, edits: Edit[]): RecordPass {
  const withListener = (options: PartOptions | undefined): PartOptions => ({
    ...options,
    onEdit(edit) {
      edits.push(edit);
      options?.onEdit?.(edit);
    },
  });
  return {
    text: (text, options) => pass.text(text, withListener(options)),
    json: (line, options) => pass.json(line, withListener(options)),
    value: (value, options) => pass.value(value, withListener(options)),
    values: (values, options) => pass.values(values, withListener(options)),
    end: () => pass.end(),
  };
}
