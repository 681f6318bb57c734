import { baseName, canonical } from '../../base/path';
import { clip } from '../../base/words';
import { globMayMatch } from './cited-files';
import { type Case, offRecord, unknown, type Verdict, witnessed } from './verdict';

/** The host loads these without a tool call. */
const PRELOADED = /(?:^|\/)(?:CLAUDE(?:\.local)?\.md|AGENTS\.md|MEMORY\.md|SKILL\.md)$|\.claude\/rules\//;

/** A compiler, a stack trace or a tool that we do not know can show a file's lines. */
export function shownElsewhere(cited: string, context: Case): Verdict | undefined {
  const { ledger } = context;
  const path = canonical(cited, '/');
  const name = baseName(path);
  if (ledger.gap >= 0) return offRecord();
  if (PRELOADED.test(path)) return unknown(`the host loads ${name} by itself`);
  const glob = ledger.seenGlobs.find((fact) => witnessed(context, fact) && globMayMatch(fact.path, path));
  if (glob) return unknown(`${baseName(glob.path)} was shown, which may include it`);
  const source = ledger.outputs.findLast((fact) => {
    if (!witnessed(context, fact) || (fact.t === 'ran' && !fact.opaque)) return false;
    return (fact.t === 'ran' && fact.command.includes(name)) || (ledger.textOf(fact)?.includes(name) ?? true);
  });
  return source && unknown(`${source.t === 'ran' ? `\`${clip(source.command, 60)}\`` : source.tool} may have shown it`);
}
