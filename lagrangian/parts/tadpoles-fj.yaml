# The tadpole scheme of Fleischer and Jegerlehner, in which minimal vevs, angles and masses are independent of the
# gauge. Include it after a model.
format: 1

renormalization:
  - tadpole-scheme: fleischer-jegerlehner
