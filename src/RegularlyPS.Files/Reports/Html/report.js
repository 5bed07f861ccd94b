'use strict';
// Sorts and filters the table. Only a page of rows is in the document, so thousands of tasks stay quick.
const pageSize = 100;
const table = document.getElementById('tasks');
const body = table.tBodies[0];
const filter = document.getElementById('filter');
const showMore = document.getElementById('show-more');
const collator = new Intl.Collator(undefined, { numeric: true });
const fold = text => text.normalize('NFD').replace(/[\u0300-\u036f]/g, '').toLowerCase();
const rows = Array.from(body.rows, element => ({ element }));
let limit = pageSize;

function matches(row, words) {
  const cells = row.element.cells;
  row.text ??= fold(`${cells[0].textContent} ${cells[6].textContent}`);
  return words.every(word => row.text.includes(word));
}

function show(most = limit) {
  const words = fold(filter.value).split(/\s+/).filter(Boolean);
  const found = words.length ? rows.filter(row => matches(row, words)) : rows;
  const shown = found.slice(0, most).map(row => row.element);
  shown.forEach(element => { element.hidden = false; });
  body.replaceChildren(...shown);
  showMore.hidden = shown.length === found.length;
  document.getElementById('count').value = `${found.length.toLocaleString('en')} of ${rows.length.toLocaleString('en')}`
    + (showMore.hidden ? '' : `, first ${shown.length.toLocaleString('en')} shown`);
}

function sortKey(cell) {
  const key = cell.dataset.key;
  return key === undefined ? cell.firstChild.textContent : key === '' ? null : Number(key);
}

function sortBy(header) {
  const sign = header.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
  table.querySelector('[aria-sort]')?.removeAttribute('aria-sort');
  header.setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');
  rows.forEach(row => { row.key = sortKey(row.element.cells[header.cellIndex]); });

  // Empty cells come last in both directions.
  rows.sort(({ key: a }, { key: b }) => a === null || b === null
    ? (a === null) - (b === null)
    : sign * (typeof a === 'number' ? a - b : collator.compare(a, b)));
  show();
}

table.querySelectorAll('th button').forEach(button => button.addEventListener('click', () => sortBy(button.parentElement)));
filter.addEventListener('input', () => { limit = pageSize; show(); });
showMore.addEventListener('click', () => { limit *= 2; show(); });
addEventListener('beforeprint', () => show(Math.max(limit, 1000)));
addEventListener('afterprint', () => show());
show();
