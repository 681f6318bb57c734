import { descendants, shortText } from '../../../../project/syntax/nodes';
import type { Syntax } from '../../../../project/syntax/tree';
import { entryOf, loopBody, type Source, type Turn, turnsOf } from './loops';

interface Reader {
  source: Source;
  read(call: Syntax): void;
  /** Drops what a node stood for in the turn before. */
  forget(node: Syntax): void;
}

/** Nodes that may be read again for the turns of loops, in one file. */
const MAX_UNROLLED = 200_000;
const CALL = /^call(?:_expression)?$/;
const MEMBER = /^(?:member_expression|selector_expression|subscript|subscript_expression)$/;
const REGISTERS = /rout|path\(|\.(?:use|register|get|post|put|patch|delete|all|any|group|handle\w{0,4})\(|\]\(/i;

/** Reads the body of a loop once for each of its items. */
export class Unroller {
  /** The bodies of loops that are yet to be read, each with its loop. */
  private readonly waiting = new Map<Syntax, Syntax>();
  private readonly turns: [body: Syntax, turn: Turn][] = [];
  private unrolled = 0;

  constructor(private readonly reader: Reader) {}

  /** Tells one turn from every other in the file. Undefined outside a loop. */
  get turnId(): number | undefined {
    return this.turns.length > 0 ? this.unrolled : undefined;
  }

  /** In a turn of a loop, what its variable or a member of that stands for. */
  item(node: Syntax | undefined): Syntax | undefined {
    if (!node || this.turns.length === 0) return undefined;
    if (MEMBER.test(node.type)) return entryOf(this.reader.source(this.item(node.first)), node.children.at(-1));
    const holds = ([body, turn]: [Syntax, Turn]): boolean =>
      body.start <= node.start && node.end <= body.end && turn.has(shortText(node));
    return this.turns.findLast(holds)?.[1].get(node.text);
  }

  /** Notes the loops that may make routes. */
  find(nodes: Syntax[]): void {
    for (const node of nodes) {
      const body = loopBody(node);
      if (body && REGISTERS.test(shortText(body, 5000))) this.waiting.set(body, node);
    }
  }

  /** Reads the noted loops around a call, the outermost first. */
  unrollAround(node: Syntax): void {
    if (this.waiting.size === 0 || !CALL.test(node.type)) return;
    const around: Syntax[] = [];
    for (let outer: Syntax | undefined = node; outer; outer = outer.parent) around.unshift(outer);
    for (const body of around) {
      const loop = this.waiting.get(body);
      if (!loop) continue;
      this.waiting.delete(body);
      this.eachTurn(loop, body, (nodes) => {
        this.find(nodes.slice(1));
        for (const one of nodes) if (CALL.test(one.type)) this.reader.read(one);
      });
    }
  }

  /** False when the items are not known, or too many. */
  eachTurn(loop: Syntax, body: Syntax, read: (nodes: Syntax[]) => void): boolean {
    const turns = turnsOf(loop, this.reader.source);
    const nodes = turns ? descendants(body) : [];
    if (!turns?.length || this.unrolled + turns.length * nodes.length > MAX_UNROLLED) return false;
    for (const turn of turns) {
      this.unrolled += nodes.length;
      for (const node of nodes) this.reader.forget(node);
      this.turns.push([body, turn]);
      read(nodes);
      this.turns.pop();
    }
    return true;
  }
}
