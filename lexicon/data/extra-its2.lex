format 1

[verb]
être en train    |  | gerade dabei sein | be; stative | de-inf!:zu:ing
