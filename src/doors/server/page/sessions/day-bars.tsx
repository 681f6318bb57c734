import { useId } from 'preact/hooks';
import type { Day } from '../../../../judge/trend';
import type { Tone } from '../parts/badge';

/** With fewer days than this, the bars keep their width and leave room. */
const FEWEST_SLOTS = 14;
const HEIGHT = 88;

/** Each tone has its own texture, so that the bars can be read without colour. */
const TEXTURES: Partial<Record<Tone, string>> = {
  good: 'M0 0h4v4H0z',
  plain: 'M1 1h1.5v1.5H1z',
  bad: 'M0 0h1L0 1zM4 0v1L1 4H0V3l3-3zM4 3v1H3z',
  wary: 'M0 0h4v1.5H0z',
};

export interface Series {
  name: string;
  tone: Tone;
  of(day: Day): number;
}

/** One stacked bar a day. The first series lies at the bottom. */
export function DayBars({ title, days, series }: { title: string; days: Day[]; series: Series[] }) {
  const id = useId();
  const stacked = (day: Day, count = series.length) => series.slice(0, count).reduce((sum, { of }) => sum + of(day), 0);
  const peak = Math.max(...days.map((day) => stacked(day)));
  const scale = (HEIGHT - 2) / Math.max(peak, 1);
  const slot = 100 / Math.max(days.length, FEWEST_SLOTS);
  const totals = series.map(({ name, of }) => `${days.reduce((sum, day) => sum + of(day), 0)} ${name}`);
  const span = `${days[0]?.day} to ${days.at(-1)?.day}`;
  return (
    <figure class="card tight">
      <figcaption class="row">
        <span class="strong">{title}</span>
        <span class="faint small end">highest day: {peak}</span>
      </figcaption>
      <svg class="trend" height={HEIGHT} role="img" aria-label={`${title}, ${span}: ${totals.join(', ')}`}>
        {series.map(({ tone }) => (
          <pattern key={tone} id={id + tone} class={tone} width="4" height="4" patternUnits="userSpaceOnUse">
            <path d={TEXTURES[tone]} />
          </pattern>
        ))}
        {days.flatMap((day, at) =>
          series.map(({ name, tone, of }, level) => (
            <rect
              key={day.day + name}
              class={tone}
              fill={`url(#${id}${tone})`}
              x={`${(at + 0.15) * slot}%`}
              width={`${0.7 * slot}%`}
              y={HEIGHT - stacked(day, level + 1) * scale}
              height={of(day) * scale}
            >
              <title>{`${day.day}: ${of(day)} ${name}`}</title>
            </rect>
          )),
        )}
      </svg>
      <ul class="row small">
        {series.map(({ tone }, at) => (
          <li key={tone}>
            <svg class="swatch" width="11" height="11" aria-hidden="true">
              <rect class={tone} width="11" height="11" fill={`url(#${id}${tone})`} />
            </svg>{' '}
            {totals[at]}
          </li>
        ))}
      </ul>
    </figure>
  );
}
