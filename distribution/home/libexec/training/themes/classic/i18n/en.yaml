minutes:
  one: One minute
  other: "{{ .Count }} minutes"
related:
  other: Related
