import { posix } from 'node:path';
import { groupBy } from '../base/groups';
import type { Project } from './project';
import { manifestTasks, runnerTasks, type Task } from './tasks';

/** The command for the first of `names` that the folder has as a script or a task. Its text is never shown. */
export const scriptOf = (project: Project, folder: string, names: string[]): string | undefined =>
  scriptsOf(project, folder, names)[0];

/** One from each manifest that has one, else the task of make, just or task. */
export function scriptsOf(project: Project, folder: string, names: string[]): string[] {
  const first = (tasks: Task[]): string[] =>
    names.flatMap((name) => tasks.filter((task) => task.name === name).map(({ command }) => command)).slice(0, 1);
  const scripts = manifestTasks(project, folder).filter(({ body }) => !body.includes('no test specified'));
  const found = [...groupBy(scripts, ({ file }) => file).values()].flatMap(first);
  return found.length > 0 ? found : first(runnerTasks(project, folder));
}

const TEST_RUNNERS = Object.entries({
  artisan: 'php artisan test',
  'manage.py': 'python manage.py test',
  'pytest.ini': 'pytest',
  'go.mod': 'go test ./...',
  'Cargo.toml': 'cargo test',
  mvnw: './mvnw test',
  gradlew: './gradlew test',
  'pom.xml': 'mvn test',
});

/** The project's own script or target, then the runner of each other language in the folder. */
export function testCommands(project: Project, folder: string): string[] {
  const usesPytest = project.peek(posix.join(folder, 'pyproject.toml')).includes('pytest');
  const runner = usesPytest ? 'pytest' : TEST_RUNNERS.find(([file]) => project.has(posix.join(folder, file)))?.[1];
  const scripts = scriptsOf(project, folder, ['test']);
  const coversRunner = scripts.some((script) => /^(?:make|just|task|composer) /.test(script));
  return runner && !coversRunner ? [...scripts, runner] : scripts;
}
