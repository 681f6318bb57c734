import { asText } from '../wording';

/** Characters that show nothing, or that reorder the text around them. */
const UNSEEN = /((?![\n\t])[\p{Cc}\p{Cf}\p{Zl}\p{Zp}])/u;

const codeOf = (char: string): string => `U+${char.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;

/** What a person approves or trusts: all of it, wrapped and never scrolled, with unseen characters spelled out. */
export function Whole({ text }: { text: string }) {
  const pieces = text.split(UNSEEN);
  return <pre dir="ltr">{pieces.map((piece, at) => (at % 2 ? <mark key={at}>{codeOf(piece)}</mark> : piece))}</pre>;
}

/** A text as it was written, and anything else as JSON. */
export function Value({ of }: { of: unknown }) {
  if (of === null || of === undefined || of === '') return null;
  return typeof of === 'string' ? <p class="prose">{of}</p> : <pre>{asText(of)}</pre>;
}

const MOMENT = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function Time({ at }: { at?: string | null }) {
  if (!at || Number.isNaN(Date.parse(at))) return null;
  return (
    <time class="faint small" dateTime={at}>
      {MOMENT.format(new Date(at))}
    </time>
  );
}
