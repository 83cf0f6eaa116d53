import { packageBuild, scriptTagBuild } from '../../scripts/package-build';

export default [
  packageBuild([
    'src/index.ts',
    'src/patch.ts',
    'src/register.ts',
    'src/browser.ts',
    'src/browser-patch.ts',
    'src/lite.ts',
    'src/browser-lite.ts',
  ]),
  scriptTagBuild('src/script.ts'),
];
