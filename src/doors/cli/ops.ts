import { type Command, Option } from 'commander';
import { page } from '../../base/rows';
import { Project } from '../../project/project';
import { notReadOf, notReadText } from '../../tools/codemap/not-read';
import { unreadRouteKinds } from '../../tools/codemap/structure/route-list';
import { loadStructure, type Structure } from '../../tools/codemap/structure/structure';
import { connect } from '../../tools/ops/connect';
import { type DeployPlan, planDeploy } from '../../tools/ops/deploy/deploy-plan';
import { healthOf } from '../../tools/ops/health';
import { dataMap, infraOf } from '../../tools/ops/inventory';
import { notRead, notReadRow } from '../../tools/ops/not-read';
import { PLATFORMS, type Platform } from '../../tools/ops/platforms';
import { scanSecrets } from '../../tools/ops/secrets';
import { envReport, requireEnvFile, type Survey, surveyProject } from '../../tools/ops/survey';
import {
  connectText,
  dataText,
  deployText,
  envText,
  healthText,
  infraText,
  problemRow,
  secretsText,
} from '../../tools/ops/text';
import { type CommonOptions, consent, currentProject, print, sourceRoot, warn } from './common';

interface PlanOptions extends CommonOptions {
  platform?: Platform;
  slug?: string;
  yes?: boolean;
}

/** A file that could not be read is a problem of every report that rests on it. */
function report({ project }: Survey, options: CommonOptions, data: object, text: string, failed = false): void {
  const unread = project.problems;
  warn(unread.slice(0, 20).map((problem) => page([problemRow(problem)])));
  print(options, { ...data, unread }, text);
  if (failed || unread.length > 0) process.exitCode = 1;
}

function reportServices(
  survey: Survey,
  options: CommonOptions,
  data: object,
  text: string,
  { failed = false, alsoNotRead = [] }: { failed?: boolean; alsoNotRead?: string[] } = {},
): void {
  const parts = [...alsoNotRead, ...notRead(survey)];
  report(survey, options, { ...data, notRead: parts }, `${text}\n${page([notReadRow(parts)])}`, failed);
}

const structureIn = ({ project }: Survey): Promise<Structure> =>
  loadStructure(currentProject(), { root: project.root });

async function health(environment: string | undefined, options: CommonOptions): Promise<void> {
  const survey = await surveyProject(sourceRoot(), environment);
  const structure = await structureIn(survey);
  const data = healthOf(survey, structure.routes);
  const unread = [notReadText(notReadOf(structure.map)), ...unreadRouteKinds(structure)].filter(Boolean);
  reportServices(survey, options, data, healthText(data), { alsoNotRead: unread.map((one) => `the routes of ${one}`) });
}

async function planFor(environment: string, { platform }: PlanOptions): Promise<DeployPlan> {
  const survey = await surveyProject(sourceRoot(), environment);
  return planDeploy(survey, healthOf(survey, (await structureIn(survey)).routes), platform);
}

async function deploy(environment: string, options: PlanOptions): Promise<void> {
  const plan = await planFor(environment, options);
  print(options, plan, deployText(plan));
  if (plan.preflight.some(({ status }) => status === 'fail')) process.exitCode = 1;
}

async function runbook(environment: string, options: PlanOptions): Promise<void> {
  const [{ deployRunbook }, { refuseTaken, saveDraft }] = await Promise.all([
    import('../../tools/ops/runbook'),
    import('../../tools/knowledge/runbooks/draft'),
  ]);
  const project = currentProject();
  const draft = deployRunbook(project, await planFor(environment, options), options.slug);
  refuseTaken(project, draft);
  await consent(options, `This creates ${draft.path}:\n\n${draft.text}`);
  saveDraft(project, draft);
  print(options, { slug: draft.slug, path: draft.path }, `Created ${draft.path}. It has never been run.`);
}

async function env(environment: string | undefined, options: CommonOptions): Promise<void> {
  const survey = await surveyProject(sourceRoot(), environment);
  requireEnvFile(survey);
  const data = await envReport(survey);
  report(survey, options, data, envText(data), data.problems.length > 0);
}

async function secrets(options: CommonOptions): Promise<void> {
  const data = scanSecrets(await Project.open(sourceRoot()));
  print(options, data, secretsText(data));
  if (data.problems.length > 0) process.exitCode = 1;
}

async function connection(
  from: string,
  to: string,
  environment: string | undefined,
  options: CommonOptions,
): Promise<void> {
  const survey = await surveyProject(sourceRoot(), environment);
  const data = connect(survey.services, from, to);
  reportServices(survey, options, data, connectText(data), { failed: data.missing.length > 0 });
}

const listing =
  <T extends object>(make: (survey: Survey) => T | Promise<T>, text: (data: T) => string) =>
  async (environment: string | undefined, options: CommonOptions): Promise<void> => {
    const survey = await surveyProject(sourceRoot(), environment);
    const data = await make(survey);
    reportServices(survey, options, data, text(data));
  };

export function define(command: Command): void {
  command.description('read how a project is deployed; it runs nothing and prints no value');
  const sub = (name: string, description: string): Command => command.command(name).description(description);
  const scoped = (one: Command): Command => one.argument('[environment]', 'use the files of this one, such as staging');
  const planning = (one: Command): Command =>
    one
      .argument('[environment]', 'where to', 'production')
      .addOption(new Option('--platform <name>', 'when the project has several').choices(PLATFORMS));
  planning(sub('deploy', 'write a plan: preflight, steps, verification and rollback')).action(deploy);
  scoped(sub('env', 'compare the .env files with each other and with what the code reads')).action(env);
  scoped(sub('data', 'map the services and stores, and the links between them')).action(listing(dataMap, dataText));
  scoped(sub('infra', 'list the platforms and workflows, and settings worth a look')).action(
    listing(infraOf, infraText),
  );
  sub('secrets', 'find secrets and .env files that git holds or would add').action(secrets);
  planning(sub('runbook', 'save the deploy plan as a runbook'))
    .option('--slug <slug>', 'its name (default: deploy-<environment>)')
    .option('--yes', 'write without asking')
    .action(runbook);
  scoped(sub('health', 'list the health checks and endpoints, with commands to try them')).action(health);
  scoped(
    sub('connect', 'say how one service reaches another, and what is missing')
      .argument('<from>', 'the caller')
      .argument('<to>', 'the service that it calls'),
  ).action(connection);
}
