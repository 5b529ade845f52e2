@param Page page
@param View view
<!doctype html>
<html lang="${page.site().language().tag()}">
<head>
${view.partial("head")}
${view.block("head")}
</head>
<body>
<a class="skip" href="#main">Skip to content</a>
${view.partial("header")}
<main id="main" class="${page.kind().isBranch() && !page.kind().equals(Kind.TAXONOMY) ? "h-feed" : null}">
${view.block("main")}
</main>
${view.partial("footer")}
</body>
</html>
