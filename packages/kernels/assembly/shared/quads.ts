// Complex numbers in single precision, as quads of 32 bytes: four real parts, then their four imaginary parts.

export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function productRe(re: v128, im: v128, wRe: v128, wIm: v128): v128 {
  return sub(f32x4.mul(re, wRe), f32x4.mul(im, wIm));
}

export function productIm(re: v128, im: v128, wRe: v128, wIm: v128): v128 {
  return add(f32x4.mul(re, wIm), f32x4.mul(im, wRe));
}

export function storeQuad(at: usize, re: v128, im: v128): void {
  v128.store(at, re);
  v128.store(at, im, 16);
}
