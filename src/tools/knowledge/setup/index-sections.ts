import { posix } from 'node:path';
import { distinct, groupBy } from '../../../base/groups';
import { asObject, parseObject } from '../../../base/json';
import { codeSpan } from '../../../base/printable';
import { count } from '../../../base/words';
import { Project } from '../../../project/project';
import { testCommands } from '../../../project/scripts';
import { type Landmarks, landmarksOf } from '../../codemap';
import { subjectOf } from './index-block';
import { type Profile, stackLines } from './profile';
import { purposeOf } from './purpose';
import { commonFolder, isSideFile, type TreeLine, treeLines } from './tree';

const STACK_LIMITS = { lines: 8, named: 5 };
const MAX_ENTRIES = 6;
const MAX_ROUTE_FILES = 3;
const MAX_TEST_COMMANDS = 5;
const MAX_MOST_USED = 10;
/** Fewer importers than this make no file central. */
const FEW_IMPORTERS = 3;

const GUIDES = ['README.md', 'README.rst', 'CONTRIBUTING.md', '.github/CONTRIBUTING.md', 'ARCHITECTURE.md'];
/** Files that a framework or a compiler starts by their name, from a package's folder. */
const STARTED_BY_NAME: [path: RegExp, role: string][] = [
  [/^(?:artisan|manage\.py|bin\/(?:rails|console))$/, 'the command line of the framework'],
  [/^public\/index\.php$/, 'receives every request'],
  [/^(?:src\/)?app\/layout\.[jt]sx?$|^(?:src\/)?pages\/_app\.[jt]sx?$/, 'wraps every page'],
  [/^src\/(?:main|lib)\.rs$|^Program\.cs$|^config\.ru$|^lib\/main\.dart$/, 'entry point'],
];

const byCount = ([, a]: [string, number], [, b]: [string, number]): number => b - a;

function namedByManifest(files: Project, folder: string): string[] {
  const { bin, main } = parseObject(files.peek(posix.join(folder, 'package.json'))) ?? {};
  return [bin, ...Object.values(asObject(bin)), main].flatMap((path) =>
    typeof path === 'string' ? posix.join(folder, path) : [],
  );
}

function entryLines(files: Project, packages: string[], { entries }: Landmarks): TreeLine[] {
  const byName = packages.flatMap((folder) =>
    STARTED_BY_NAME.flatMap(([pattern, purpose]) =>
      files.files
        .filter((path) => (folder === '.' ? pattern.test(path) : pattern.test(path.replace(`${folder}/`, ''))))
        .map((path) => ({ path, purpose })),
    ),
  );
  const declared = packages.flatMap((folder) => namedByManifest(files, folder)).filter((path) => files.has(path));
  const others = [...declared, ...entries].filter((path) => !isSideFile(path));
  const lines = [...byName, ...others.map((path) => ({ path, purpose: 'entry point' }))];
  return [...groupBy(lines, ({ path }) => path).values()].flatMap((same) => same.slice(0, 1)).slice(0, MAX_ENTRIES);
}

/** The few files that declare them, else the folder of those files. */
function routeLines({ routes }: Landmarks): TreeLine[] {
  const ranked = [...routes].filter(([path]) => !isSideFile(path)).sort(byCount);
  const sum = (some: [string, number][]): number => some.reduce((total, [, declared]) => total + declared, 0);
  const chief = ranked.slice(0, MAX_ROUTE_FILES);
  if (sum(chief) >= sum(ranked) * 0.75)
    return chief.map(([path, declared]) => ({ path, purpose: count(declared, 'route') }));
  const where = `${commonFolder(ranked.map(([path]) => path))}**`;
  return [{ path: where, purpose: `${count(sum(ranked), 'route')} in ${count(ranked.length, 'file')}` }];
}

function testLines(files: Project, packages: string[]): string[] {
  return packages
    .flatMap((folder) => testCommands(files, folder).map((command) => ({ folder, command })))
    .slice(0, MAX_TEST_COMMANDS)
    .map(({ folder, command }) => `- Run ${codeSpan(command)}${folder === '.' ? '' : ` in ${codeSpan(folder)}`}`);
}

function mostUsed({ importers }: Landmarks): TreeLine[] {
  return [...importers]
    .filter(([path, users]) => users >= FEW_IMPORTERS && !isSideFile(path))
    .sort(byCount)
    .slice(0, MAX_MOST_USED)
    .map(([path, users]) => ({ path, purpose: `imported by ${users}` }));
}

const unmappedLine = ({ notRead }: Landmarks): string[] => (notRead ? [`- Not mapped — ${notRead}`] : []);

const written = ({ path, purpose }: TreeLine): string => `- ${codeSpan(path)}${purpose && ` — ${purpose}`}`;

/** What a newcomer wants, in about 4 KB. A path stands once, since an edited line is known by its path. */
export async function indexLines(profile: Profile): Promise<string[]> {
  const { project } = profile;
  const packages = distinct(['.', ...profile.stacks.map(({ folder }) => folder)]).filter(
    (folder) => !isSideFile(`${folder}/`),
  );
  const [files, marks] = await Promise.all([Project.open(project), landmarksOf(project, packages)]);
  const guides = GUIDES.filter((path) => files.has(path)).map((path) => ({ path, purpose: purposeOf(project, path) }));
  const sections: [heading: string, lines: string[]][] = [
    ['Stack', [...stackLines(profile, STACK_LIMITS), ...unmappedLine(marks)]],
    ['Start here', [...guides, ...routeLines(marks), ...entryLines(files, packages, marks)].map(written)],
    ['Tests', testLines(files, packages)],
    ['Most used', mostUsed(marks).map(written)],
    ['Files', treeLines(project, profile.files, marks.importers).map(written)],
  ];
  const subjects = new Set<string>();
  const isFirst = (line: string): boolean => subjects.size < subjects.add(subjectOf(line)).size;
  return sections.flatMap(([heading, lines]) => {
    const fresh = lines.filter(isFirst);
    return fresh.length > 0 ? [`## ${heading}`, ...fresh] : [];
  });
}
