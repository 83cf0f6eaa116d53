// The settings of an outer npx would redirect ours.
const { npm_config_call: _call, npm_config_package: _package, ...others } = process.env;

export const childEnv = others;
