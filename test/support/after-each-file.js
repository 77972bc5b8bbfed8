afterAll(require('./command-client').disconnect);
