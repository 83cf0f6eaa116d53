import { internalEntries } from '../../scripts/core-entries';
import { packageBuild } from '../../scripts/package-build';

const typed = {
  index: 'src/index.ts',
  lite: 'src/lite.ts',
  adapter: 'src/adapter.ts',
  catalogue: 'src/catalogue.ts',
  node: 'src/node.ts',
};

export default packageBuild({ ...typed, ...internalEntries('src') }, { dts: { entry: typed } });
