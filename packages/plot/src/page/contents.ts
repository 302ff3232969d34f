// Keeps the contents in step with the page, and unfolds what a link leads to.
import { all, button } from './dom';

function reveal(hash: string): void {
  const target = hash && document.getElementById(decodeURIComponent(hash.slice(1)));
  if (!target) return;
  for (const fold of all<HTMLDetailsElement>('details')) if (fold.contains(target)) fold.open = true;
  target.scrollIntoView();
}

function markCurrent(nav: HTMLElement): void {
  const chapters = all('main>section');
  const isAtEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 2;
  const reached = isAtEnd ? innerHeight : innerHeight / 4;
  const current = chapters.findLastIndex((chapter) => chapter.getBoundingClientRect().top < reached);
  for (const [i, link] of all('li>a', nav).entries()) {
    const isCurrent = i === Math.max(0, current);
    if (isCurrent && !link.ariaCurrent) nav.scrollLeft = link.offsetLeft - 40;
    link.ariaCurrent = isCurrent ? 'true' : null;
  }
}

export function addNavigation(): void {
  document.addEventListener('click', ({ target }) => {
    reveal((target as Element).closest('a[href^="#"]')?.getAttribute('href') ?? '');
  });
  reveal(location.hash);
  const nav = document.querySelector('nav');
  if (!nav) return;
  addEventListener('scroll', () => markCurrent(nav), { passive: true });
  markCurrent(nav);
  const toggle = button('Unfold all', () => {
    const open = toggle.textContent === 'Unfold all';
    for (const fold of all<HTMLDetailsElement>('details')) fold.open = open;
    toggle.textContent = open ? 'Fold all' : 'Unfold all';
  });
  document.querySelector('header')?.append(toggle);
}
