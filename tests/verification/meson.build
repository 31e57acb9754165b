foreach name : ['continuum', 'defaults', 'fracture']
  program = executable('test-verification-' + name, 'test-@0@.c'.format(name), dependencies: test_support)
  test('verification' / name, program, suite: 'verification', kwargs: test_options)
endforeach

random_cases = executable('test-verification-random', 'test-random.c', 'random-case.c', dependencies: test_support)
test('verification/random', random_cases, args: ['1', '5'], suite: 'verification', kwargs: test_options)
test('long/random', random_cases, args: ['1', '200'], suite: 'long', kwargs: test_options + {'timeout': 7200})
