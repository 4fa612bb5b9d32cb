import type { Command } from 'commander'
import type { ProductsOptions } from '../products.js'
import { examples } from './help.js'

export function addProductsCommand(program: Command): void {
  program
    .command('products')
    .description('list the products that can be traded or registered on a day')
    .option('--on <date>', 'the day, as 2027-01-12 (default: today in Madrid)')
    .option('--config <file>', "take the families and calendars from a venue's configuration")
    .option('--json', 'print one JSON object for each product')
    .addHelpText('after', examples('cierzo products --on 2027-01-12'))
    .action(async (options: ProductsOptions) => {
      const { printProducts } = await import('../products.js')
      printProducts(options)
    })
}
