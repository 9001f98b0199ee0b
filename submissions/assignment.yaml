# A sample class. The students s01 to s11 are simulated: a language model wrote their work, mistakes included.
title: Homework 3
exercises: [iss-example-1, chinneck-bicycles, amp-10, amin-big-m-min]
