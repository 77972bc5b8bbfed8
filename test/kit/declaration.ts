/**
 * A rule for a declaration.
 *
 *     volatile int count;    →    @Shared volatile int count;
 */
import { defineTransform, found, nothing } from '../../transforms/transform';

export default defineTransform({
  name: 'declaration',
  summary: 'A volatile field can say that it is shared',
  description: 'The annotation is for a checker.',
  kinds: ['variable'],
  filter: { keywords: ['volatile'] },
  check: (field) =>
    field.modifiers.annotations.some(({ name }) => name === 'Shared')
      ? nothing
      : found(field, { message: `${field.name} gets @Shared` }),
  fix: (field, fix) => fix.annotate(field, fix.nameOf('threads.Shared', field)),
});
