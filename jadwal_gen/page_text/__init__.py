"""The words of pages, posters and feeds: each language's texts, and the sentences made from them."""
