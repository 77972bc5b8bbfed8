import { memo, once } from '../source/collections';
import { has, type ClassInfo, type MethodInfo, type Type, type TypeVariable } from '../types/types';
import { DamagedClassFile, type ClassRecord, type MemberRecord } from './class-file';
import { SignatureReader } from './signatures';

type FindClass = (binaryName: string) => ClassInfo | undefined;

function readMethod(signature: string, outer: TypeVariable[], findClass: FindClass) {
  const reader = new SignatureReader(signature, outer, findClass);
  const typeParameters = reader.typeParameters();
  if (!reader.accept('(')) throw new DamagedClassFile('a method has no parameter list');
  const parameters = reader.types(')');
  const [result, ...thrown] = reader.types();
  if (!result) throw new DamagedClassFile('a method has no result');
  return { typeParameters, parameters, result, thrown };
}

/** Throws `DamagedClassFile` now for a signature that would throw it later, in the middle of a lookup. */
export function checkSignatures(record: ClassRecord): ClassRecord {
  const info = binaryClass(record, () => undefined);
  if (info.supertypes().length === 0 && info.name !== 'java.lang.Object')
    throw new DamagedClassFile('a class has no superclass');
  for (const [name] of record.fields) info.field(name);
  for (const [name] of record.methods) info.methods(name);
  return record;
}

/** A class from a jar, a class folder or a shipped index. Its members are worked out when asked for. */
export function binaryClass(record: ClassRecord, findClass: FindClass): ClassInfo {
  const name = record.name.replaceAll('/', '.');
  const header = new SignatureReader(record.signature, [], findClass);
  const typeParameters = header.typeParameters();
  const supertypes = header.types();
  const force = (types: (() => Type)[]): Type[] => types.map((type) => type());
  const method = ([methodName, flags, signature]: MemberRecord): MethodInfo => {
    const read = readMethod(signature, typeParameters, findClass);
    return {
      ...read,
      owner: info,
      name: methodName,
      flags,
      parameters: force(read.parameters),
      result: read.result(),
      thrown: force(read.thrown),
    };
  };
  const info: ClassInfo = {
    kind: 'info',
    name,
    packageName: name.slice(0, Math.max(0, name.lastIndexOf('.'))),
    flags: record.flags,
    typeParameters,
    isOutOfSight: record.isOptional,
    isOptional: record.isOptional,
    closeableFrom: record.closeableFrom,
    optionalSupertypes: record.optional,
    supertypes: once(() => force(supertypes)),
    field: memo((wanted: string) => {
      const field = record.fields.find(([fieldName]) => fieldName === wanted);
      if (!field) return undefined;
      const [type] = new SignatureReader(field[2], typeParameters, findClass).types();
      if (!type) throw new DamagedClassFile('a field has no type');
      return { owner: info, name: wanted, flags: field[1], type: type() };
    }),
    methods: memo((wanted: string) => record.methods.filter(([methodName]) => methodName === wanted).map(method)),
    abstractMethodNames: () =>
      record.methods.flatMap(([methodName, flags]) => (has({ flags }, 'abstract') ? methodName : [])),
    memberClass: (member) => findClass(`${name}$${member}`),
  };
  return info;
}
