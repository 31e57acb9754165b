foreach name : ['continuum', 'coupled', 'defaults', 'fracture', 'ground', 'networks', 'swelling']
  program = executable('test-verification-' + name, 'test-@0@.c'.format(name), dependencies: test_support)
  test('verification' / name, program, suite: 'verification', kwargs: test_options)
  if name in ['coupled', 'swelling']
    test('long' / name, program, args: ['-m', 'slow'], suite: 'long', kwargs: test_options + {'timeout': 1800})
  endif
endforeach

random_cases = executable('test-verification-random', 'test-random.c', 'random-case.c', dependencies: test_support)
test('verification/random', random_cases, args: ['1', '3'], suite: 'verification', kwargs: test_options)
test('long/random', random_cases, args: ['1', '200'], suite: 'long', kwargs: test_options + {'timeout': 7200})

test('long/examples', executable('test-verification-examples', 'test-examples.c', dependencies: test_support),
  args: examples, suite: 'long', kwargs: test_options + {'timeout': 1800})

beams = executable('test-verification-beams', 'test-beams.c', dependencies: test_support)
test('verification/beams', beams, suite: 'verification', kwargs: test_options)
test('long/beams', beams, args: ['-m', 'slow'], suite: 'long', kwargs: test_options + {'timeout': 1800})

foreach name : ['solids']
  program = executable('test-verification-' + name, 'test-@0@.c'.format(name), dependencies: test_support)
  test('verification' / name, program, suite: 'verification', kwargs: test_options)
  test('long' / name, program, args: ['-m', 'slow'], suite: 'long', kwargs: test_options + {'timeout': 1800})
endforeach
