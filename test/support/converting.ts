import type { Problem } from '../../src/problem/problem.js';
import { Specification } from '../../src/problem/specification.js';
import { convert, type ConvertOptions } from '../../src/queries/convert.js';
import { bytesWrittenBy } from './reading.js';

export function converted(
  source: Problem | Specification,
  options: ConvertOptions,
  projection?: number[],
) {
  const specification = source instanceof Specification ? source : new Specification(source);
  const conversion = convert({ specification, projection }, options);
  return {
    text: bytesWrittenBy(conversion.write).toString(),
    warnings: conversion.warnings.map(({ message }) => message),
  };
}
