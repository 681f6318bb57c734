import { useLayoutEffect, useRef } from 'preact/hooks';

const NEAR_PIXELS = 80;

/**
 * Keeps the page's end in view as it grows, unless the reader has scrolled up. An approval that is taller than the
 * window is shown from its beginning.
 */
export function useFollowEnd(): void {
  const lastHeight = useRef(0);
  useLayoutEffect(() => {
    const height = document.documentElement.scrollHeight;
    const wasAtEnd = scrollY + innerHeight >= lastHeight.current - NEAR_PIXELS;
    if (wasAtEnd && height > lastHeight.current) {
      const approval = document.querySelector('[aria-label="Approval"]');
      scrollTo(0, Math.min(height, approval ? scrollY + approval.getBoundingClientRect().top - 8 : height));
    }
    lastHeight.current = height;
  });
}
