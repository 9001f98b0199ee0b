"""The ways in from a browser: requests in, a library call, a page out. They need the extra `web`."""
