/** Limits, formats and JSON for `kasi ui`. */
export const UI: Record<string, string> = {
  ui: `
An export takes up to 200 MB, and an image to compare 50 MB and 50 megapixels, with widths at most 8
times apart. A stylesheet or template is named and left out past 8 MB, 64 levels of nesting (256 in
markup) or 2,000 selectors in a rule.

A stylesheet or template in a legacy code page is read, and is named if a class, variable or font
has characters beyond ASCII. bump changes nothing if it would have to rewrite such a page.`,

  'ui constraints': `
Where a declaration comes from (relation):
- selector: A rule that names the element, or its own inline style, size attributes and utility
  classes
- other-class: Another class or id that the markup gives it
- tag: Its tag, its attributes or *
- ancestor: An element around it, named in on
- possible: A rule that needs a container which the element's file does not show, as when a layout
  includes a partial

These are candidates: only a browser's computed styles name the winner. The list stops at about
10,000 characters unless you give --all.

It reads CSS, SCSS and Less, with nesting, mixins, @extend and @apply. It reads style blocks and
style and class attributes in HTML, PHP, Blade, Twig, Vue, Svelte, JSX, Angular and similar
templates. Utility classes are known by Tailwind's and Bootstrap's names, unless the project sizes
that class in a rule of its own. Minified, built and vendored stylesheets, and those imported from
node_modules, are included and marked.

A scoped style (Vue, Svelte, Astro, styled-jsx, CSS modules) is listed only for the markup that it
holds for, and has scoped: true. :global reaches any element, and :deep is a possible one.

It does not read CSS-in-JS, indented Sass or Stylus, or evaluate a preprocessor's computed
selectors. It knows ancestors only within one file.

JSON: {selector, elements, constraints, variables, skipped, omitted}. A constraint is {file, line,
property, value, important, origin, selector, specificity, conditions, relation, on, vendored}, with
origin one of rule, inline, attribute and utility.`,

  'ui extract-system': `
This drafts .kasidit/DESIGN_SYSTEM.md from the project's own styles: colours, spacing, type, radii,
shadows, breakpoints and components. Hex, rgb(), hsl() and common colour keywords are merged as
#rrggbb. A variable's uses count for its first definition. Each table keeps its 40 most used rows.

Classes of Tailwind's theme count for the values that @theme or tailwind.config gives them, and are
named as *-brand. The config is never run: presets and imported values are reported as not read. A
theme inside a package is not read.

An unedited draft is refreshed. Once you have edited the file, new drafts go to
.kasidit/STATE/ui/DESIGN_SYSTEM.draft.md.

JSON: {path, kept, colours, spacing, fontFamilies, fontSizes, fontWeights, lineHeights, radii,
shadows, breakpoints, components, skipped}. A token is {value, count, names}, and a component {name,
file, count, variants}.`,

  'ui parity': `
This compares two PNG or JPEG images. The mockup may be an id: m1 finds
.kasidit/prototypes/m1-after.png, or its .jpg if that is newer.

Parity is high (exit 0) when under 1.5% of the content differs, medium under 25%, and otherwise low
(both exit 1).

When most of the difference is content that moved, it says which part, and by how many pixels: up to
320 along one axis, or 40 along both. The grade stays as it is.

Blank space does not count. A changed word on a dense page can still be high: it shows in the
regions, of which the ten largest are listed.

Capture at the mockup's viewport width and scale, without browser chrome.

- Images are aligned at the top. Different widths are taken as two scales or two viewports,
  whichever fits better.
- A shift of about a pixel is forgiven. Between scales it is about five, plus one for each line of
  text, and a page made mostly of hairlines scores lower.
- Colour profiles and EXIF rotation are ignored.

The diff image goes under .kasidit/STATE/ui/. Yellow marks what differs; red is darker in the
mockup, and blue in the screenshot. --out never replaces an input, and needs --yes to replace
anything but an earlier diff.

JSON: {parity, share, regions: [{x, y, width, height}], shifts, notes, mockup, screenshot, diff}. A
shift is a region with {dx, dy, share}. Both are in the screenshot's pixels.`,

  'ui bump': `
This sets each ?v=, ?ver= or ?version= of the asset to one above the highest in use (1.0.9 becomes
1.0.10), and adds ?v= to an href or src that has none. A version that code computes, or an asset
that a bundler handles, is listed and left. It exits 1 when nothing references the asset.

JSON: {asset, version, changes: [{file, line, from}], left: [{file, line, reason}]}.`,

  'ui save': `
This copies an image, PDF, PPTX, HTML or ZIP export to
.kasidit/prototypes/<mission-id>-<stage>.<ext>. A URL is stored as a .url file. --stage defaults to
after, and --mission to the open one. An earlier file of that name is kept as
<mission-id>-<stage>.1.<ext>.

JSON: {mission, path, earlier}.`,
};
