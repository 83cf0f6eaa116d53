// The WebAssembly side of src/sweep/memory.ts. It is compiled in that file's place, so its import starts from there.
import { digits, letters } from '../../assembly/classes';

/** @inline */
export function byteAt(address: i32): i32 {
  return load<u8>(address);
}

/** @inline */
export function halfAt(address: i32): i32 {
  return load<u16>(address);
}

/** @inline */
export function wordAt(address: i32): i32 {
  return load<i32>(address);
}

/** @inline */
export function quadAt(address: i32): i32 {
  return load<i32>(address);
}

/** @inline */
export function wordIn(table: i32, offset: i32): i32 {
  return load<i32>(offset + table);
}

/** @inline */
export function wordLengthAt(address: i32): i32 {
  const bytes = v128.load(address);
  return ctz(~i8x16.bitmask(v128.or(letters(bytes), digits(bytes))));
}

/** @inline */
export function setByte(address: i32, value: i32): void {
  store<u8>(address, value);
}

/** @inline */
export function setWord(address: i32, value: i32): void {
  store<i32>(address, value);
}

/** @inline */
export function multiply(left: i32, right: i32): i32 {
  return left * right;
}
