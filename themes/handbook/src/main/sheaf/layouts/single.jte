@param View view
${view.partial("handbook/frame", "main", view.partial("handbook/article"))}
