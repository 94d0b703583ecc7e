"""Product data: the files in `tables/`, with the user's products laid over them."""
