<%-- The cover of an EPUB that names no picture. "lines" is its title, which fits at the type size "size". --%>
@param List<String> lines
@param int size
@param List<String> authors
<svg width="1200" height="1800" viewBox="0 0 1200 1800" font-family="sans-serif" text-anchor="middle">
<rect width="1200" height="1800" fill="#1d3550"/>
<rect x="60" y="60" width="1080" height="1680" fill="none" stroke="#c5cfda" stroke-width="4"/>
@for(int i = 0; i < lines.size(); i++)
<text x="600" y="${700 + (2 * i - lines.size() + 1) * size * 5 / 8}" font-size="${size}" font-weight="bold" fill="#fff">${lines.get(i)}</text>
@endfor
@for(int i = 0; i < Math.min(4, authors.size()); i++)
<text x="600" y="${1400 + 70 * i}" font-size="52" fill="#c5cfda">${authors.get(i)}</text>
@endfor
</svg>
