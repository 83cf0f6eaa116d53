// The redactors that can be scored. Each gives `text`, `record` and `gdprRecord`, and loads only when it is chosen.

const throughJson = (redactLine) => (record) => JSON.parse(redactLine(JSON.stringify(record)));

async function logveil(options) {
  const { createRedactor } = await import('@logveil/core');
  const [plain, gdpr] = [options, { ...options, preset: 'gdpr' }].map((each) => createRedactor(each));
  return {
    text: (text) => plain.text(text),
    record: throughJson((line) => plain.json(line)),
    gdprRecord: throughJson((line) => gdpr.json(line)),
  };
}

async function logveilWithNames(options) {
  const { nameDetectors } = await import('@logveil/names');
  return logveil({ ...options, detectors: [...(options.detectors ?? []), ...nameDetectors()] });
}

/** Another package has no presets. Its patterns get each string of a record, after `byField` has had the whole. */
function peer(text, byField = (record) => record) {
  const record = (input) =>
    JSON.parse(JSON.stringify(byField(input)), (_key, value) => (typeof value === 'string' ? text(value) : value));
  return { text, record, gdprRecord: record };
}

async function logtape() {
  const redaction = await import('@logtape/redaction');
  const patterns = Object.keys(redaction).filter((name) => name.endsWith('_PATTERN'));
  const text = redaction.redactByPattern(
    (line) => line,
    patterns.map((name) => redaction[name]),
  );
  return peer(text, (properties) => {
    let received;
    const sink = redaction.redactByField((entry) => {
      received = entry.properties;
    });
    sink({ properties, message: [''], rawMessage: '' });
    return received;
  });
}

async function redactpii() {
  const { Redactor } = await import('@redactpii/node');
  // Without an API key it sends nothing to its dashboard.
  const redactor = new Redactor();
  return peer((text) => redactor.redact(text));
}

async function redactum() {
  const library = await import('redactum');
  return peer((text) => library.redactum(text).redactedText);
}

export const REDACTORS = { logveil, 'logveil-names': logveilWithNames, logtape, redactpii, redactum };

export async function loadRedactor(name, configFile) {
  if (!Object.hasOwn(REDACTORS, name)) {
    throw new Error(`Unknown redactor "${name}". Choose from ${Object.keys(REDACTORS).join(', ')}.`);
  }
  const hasConfig = configFile !== undefined;
  if (hasConfig && !name.startsWith('logveil')) throw new Error(`--config holds logveil's options, not ${name}'s.`);
  try {
    return await REDACTORS[name](hasConfig ? await (await import('@logveil/core/node')).loadConfig(configFile) : {});
  } catch (error) {
    if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error;
    throw new Error(`Cannot load ${name}. Run "npm run build" first.`);
  }
}
