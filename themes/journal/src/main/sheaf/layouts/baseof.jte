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
<main id="main">
${view.block("main")}
</main>
${view.partial("footer")}
</body>
</html>
