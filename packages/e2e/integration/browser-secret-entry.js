import { secret } from '@logveil/core';

console.log(`${secret('otter-Plum-71')}`);
