// Writes the reference to dist/, from the source: a module for each subpath that users may import.
import { join } from 'node:path';
import { Application, Converter, ReflectionKind, TSConfigReader } from 'typedoc';
import { UMBRELLA } from '../umbrella.ts';
import { libraries, ROOT, stableSpecifiersOf } from '../workspace.ts';

// The umbrella only repeats the others.
const nameOfFile = new Map(
  libraries()
    .filter(({ folder }) => folder !== UMBRELLA)
    .flatMap((library) =>
      stableSpecifiersOf(library).map(([name, source]) => [join(ROOT, library.folder, source), name] as const),
    ),
);

const typedoc = await Application.bootstrap(
  {
    name: 'Saltworks',
    readme: 'none',
    entryPoints: [...nameOfFile.keys()].map((file) => file.replaceAll('\\', '/')),
    tsconfig: join(import.meta.dirname, 'tsconfig.json'),
    // `npm test` checks the types. Here the generated kernels may be missing, and no public type comes from them.
    skipErrorChecking: true,
    excludeExternals: true,
    disableSources: true,
  },
  [new TSConfigReader()],
);
typedoc.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
  if (!reflection.kindOf(ReflectionKind.Module)) return;
  const file = context.getSymbolFromReflection(reflection)?.declarations?.[0].getSourceFile().fileName;
  reflection.name = nameOfFile.get(join(file ?? '')) ?? reflection.name;
});

const project = await typedoc.convert();
if (project) {
  typedoc.validate(project);
  await typedoc.generateDocs(project, join(import.meta.dirname, 'dist'));
}
if (!project || typedoc.logger.hasErrors() || typedoc.logger.hasWarnings()) process.exitCode = 1;
